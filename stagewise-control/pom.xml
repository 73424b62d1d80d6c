<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stagewise</groupId>
    <artifactId>stagewise-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>stagewise-control</artifactId>
  <name>Stagewise control</name>
  <description>A linear model predictive controller and a moving-horizon estimator.</description>

  <dependencies>
    <dependency>
      <groupId>org.stagewise</groupId>
      <artifactId>stagewise-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
