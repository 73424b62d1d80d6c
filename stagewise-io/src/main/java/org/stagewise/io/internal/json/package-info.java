/** JSON as people save it, held compactly and with the place of each value; and JSON as we write it. */
@NullMarked
package org.stagewise.io.internal.json;

import org.jspecify.annotations.NullMarked;
