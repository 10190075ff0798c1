<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orifmt</groupId>
    <artifactId>orifmt-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>orifmt-playground</artifactId>
  <description>The bridge between the playground's page and the libraries</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <teavm.version>0.16.0</teavm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.orifmt</groupId>
      <artifactId>orifmt-linter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso</artifactId>
      <version>${teavm.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- For playground/build: compiles the bridge and the libraries to JavaScript. -->
    <profile>
      <id>web</id>
      <dependencies>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-classlib</artifactId>
          <version>${teavm.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.teavm</groupId>
            <artifactId>teavm-maven-plugin</artifactId>
            <version>${teavm.version}</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <mainClass>dev.orifmt.playground.Bridge</mainClass>
                  <targetDirectory>${project.build.directory}/javascript</targetDirectory>
                  <targetFileName>bridge.js</targetFileName>
                  <jsModuleType>ES2015</jsModuleType>
                  <optimizationLevel>ADVANCED</optimizationLevel>
                  <minifying>true</minifying>
                  <!-- A bad index or cast must throw, as on the JVM, and not go on with `undefined`. -->
                  <strict>true</strict>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- For the test that asks the JVM the same questions. -->
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputFile>${project.build.directory}/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
