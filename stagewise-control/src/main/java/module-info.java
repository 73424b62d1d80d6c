import org.jspecify.annotations.NullMarked;

/** A linear model predictive controller and a moving-horizon estimator on the Stagewise solver. */
@NullMarked
module org.stagewise.control {
    requires transitive org.stagewise.core;
    requires static org.jspecify;

    exports org.stagewise.control;
}
