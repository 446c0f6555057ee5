<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>telegraph</groupId>
    <artifactId>telegraph-bundles</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>telegraph-analysis</artifactId>
  <description>Checks and studies of any scheme</description>

  <dependencies>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-conservation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
