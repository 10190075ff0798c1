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

  <artifactId>orifmt-linter</artifactId>
  <description>Lints, fixes and desugars Ori's pipes</description>

  <dependencies>
    <dependency>
      <groupId>dev.orifmt</groupId>
      <artifactId>orifmt-formatter</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
