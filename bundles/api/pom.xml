<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>telegraph</groupId>
    <artifactId>telegraph-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>telegraph-api</artifactId>
  <description>The service interfaces and the values they exchange</description>

  <dependencies>
    <dependency>
      <groupId>telegraph</groupId>
      <artifactId>telegraph-linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <!-- The sources and the Javadoc ride in the jar, from where scaffold copies them. -->
  <build>
    <resources>
      <resource>
        <directory>src/main/java</directory>
        <targetPath>OSGI-OPT/src</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.6.3</version>
        <configuration>
          <reportOutputDirectory>${project.build.outputDirectory}/OSGI-OPT</reportOutputDirectory>
          <destDir>javadoc</destDir>
          <doclint>none</doclint>
          <detectOfflineLinks>false</detectOfflineLinks>
          <noindex>true</noindex>
          <nohelp>true</nohelp>
          <notimestamp>true</notimestamp>
          <use>false</use>
          <bottom>Telegraph Workbench ${project.version}</bottom>
          <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
        </configuration>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>javadoc-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- Fails on a change that breaks code written against the first release. -->
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.23.1</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${project.basedir}/baseline/telegraph-api-1.0.0.jar</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${project.build.directory}/${project.build.finalName}.jar</path>
            </file>
          </newVersion>
          <parameter>
            <onlyModified>true</onlyModified>
            <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>cmp</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
