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
  <artifactId>junit</artifactId>
  <description>The tests of hop test as JUnit 5 dynamic tests, through ApprovalTests</description>

  <dependencies>
    <dependency>
      <groupId>hopstrap</groupId>
      <artifactId>toolchain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.approvaltests</groupId>
      <artifactId>approvaltests</artifactId>
    </dependency>
  </dependencies>
</project>
