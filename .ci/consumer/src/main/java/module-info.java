module consumer {
    requires org.stagewise.control;
    requires org.stagewise.io;
}
