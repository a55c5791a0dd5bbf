<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eoc</groupId>
    <artifactId>eoc-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>least-cost</artifactId>
  <name>EOC example monad</name>

  <dependencies>
    <dependency>
      <groupId>org.eoc</groupId>
      <artifactId>org.eoc.lang</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
