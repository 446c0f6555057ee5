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
  <artifactId>telegraph-laws</artifactId>
  <description>Burgers, shallow water and Euler, with two Riemann solvers</description>

  <dependencies>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
