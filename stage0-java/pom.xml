<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>hopstrap</groupId>
    <artifactId>hopstrap</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stage0-java</artifactId>
  <description>The seed: an assembler, and minimal compilers for GRASSHOPPER and C02</description>

  <dependencies>
    <dependency>
      <groupId>hopstrap</groupId>
      <artifactId>cpu6502</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
