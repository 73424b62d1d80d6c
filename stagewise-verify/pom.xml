<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stagewise</groupId>
    <artifactId>stagewise-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>stagewise-verify</artifactId>
  <name>Stagewise verification</name>
  <description>An independent checker, random problems with known outcomes, and black-box tests.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stagewise</groupId>
      <artifactId>stagewise-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
