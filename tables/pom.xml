<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.spectable</groupId>
    <artifactId>spectable-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spectable-tables</artifactId>
  <name>Spectable tables</name>
  <description>The bundled 3GPP tables, each with its source and status.</description>

  <properties>
    <module.name>dev.spectable.tables</module.name>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
