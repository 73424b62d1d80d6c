<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stagewise</groupId>
    <artifactId>stagewise-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>stagewise-core</artifactId>
  <name>Stagewise core</name>
  <description>The solver. It has no run-time dependency.</description>

  <properties>
    <!-- The release option hides the classes that the incubating vector module is built on. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>
</project>
