<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stagewise</groupId>
    <artifactId>stagewise-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>stagewise-io</artifactId>
  <name>Stagewise files</name>
  <description>Reads and writes problems and solutions, and reads the QPs of acados, OSQP, PIQP and qpsolvers.</description>

  <dependencies>
    <dependency>
      <groupId>org.stagewise</groupId>
      <artifactId>stagewise-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.stagewise</groupId>
      <artifactId>stagewise-control</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>3.3.0</version>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
      <version>1.5.7-28</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The limits on memory are tested in the small heap that they are promised for. -->
          <argLine>--add-modules jdk.incubator.vector -Xmx256m</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
