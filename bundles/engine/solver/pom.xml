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
  <artifactId>telegraph-solver</artifactId>
  <description>Simulations, the step loop and the control of accuracy, in any dimension</description>

  <properties>
    <argLine>--add-modules jdk.incubator.vector</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-line</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-plane</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-basis</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-mesh</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-flux</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-velocities</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-imex</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-stabilization-dod</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-stabilization-merge</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-stabilization-ghost-penalty</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
