<?xml version="1.0" encoding="UTF-8"?>
<!-- No module of the build: it names the jars that native/compile fetches. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.orifmt</groupId>
  <artifactId>orifmt-image-builder</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.graalvm.nativeimage</groupId>
      <artifactId>svm</artifactId>
      <!-- It must suit the JDKs that native/build accepts. 25.0.4 refuses them. -->
      <version>25.0.2</version>
    </dependency>
  </dependencies>
</project>
