<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stagewise</groupId>
    <artifactId>stagewise-parent</artifactId>
    <version>1.1.0</version>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- The vector width is a constant of the JVM, so each one gets its own. -->
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludes>
                <exclude>**/linalg/*</exclude>
                <exclude>**/newton/*</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>width-2</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/linalg/*Test.java</include>
                <include>**/newton/*Test.java</include>
              </includes>
              <reportNameSuffix>width-2</reportNameSuffix>
              <systemPropertyVariables>
                <stagewise.vectorWidth>2</stagewise.vectorWidth>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>width-4</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/linalg/*Test.java</include>
                <include>**/newton/*Test.java</include>
              </includes>
              <reportNameSuffix>width-4</reportNameSuffix>
              <systemPropertyVariables>
                <stagewise.vectorWidth>4</stagewise.vectorWidth>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>width-8</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/linalg/*Test.java</include>
                <include>**/newton/*Test.java</include>
              </includes>
              <reportNameSuffix>width-8</reportNameSuffix>
              <systemPropertyVariables>
                <stagewise.vectorWidth>8</stagewise.vectorWidth>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
