import org.jspecify.annotations.NullMarked;

/** The {@code stagewise} command. Its interface is the command line, so it exports nothing. */
@NullMarked
module org.stagewise.cli {
    requires static org.jspecify;
    requires info.picocli;
    requires java.desktop;
    requires me.tongfei.progressbar;
    requires org.apache.xmlgraphics.batik.awt.util;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.stagewise.control;
    requires org.stagewise.io;
    requires tools.jackson.core;
    requires xchart;

    opens org.stagewise.cli to
            info.picocli;
}
