<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stagewise</groupId>
    <artifactId>stagewise-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>stagewise-cli</artifactId>
  <name>Stagewise command line</name>
  <description>Solves, times, simulates and plots problem files.</description>

  <dependencies>
    <dependency>
      <groupId>org.stagewise</groupId>
      <artifactId>stagewise-control</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
