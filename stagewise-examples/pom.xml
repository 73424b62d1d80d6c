<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stagewise</groupId>
    <artifactId>stagewise-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>stagewise-examples</artifactId>
  <name>Stagewise examples</name>
  <description>Short programs that check their own outcome. They are run by the tests, and not installed.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stagewise</groupId>
      <artifactId>stagewise-control</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The independent solver against which HomeEnergy checks its plans. -->
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
    </dependency>
  </dependencies>
</project>
