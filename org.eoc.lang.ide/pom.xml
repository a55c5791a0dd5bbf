<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eoc</groupId>
    <artifactId>eoc-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.eoc.lang.ide</artifactId>
  <name>EOC editor services</name>

  <dependencies>
    <dependency>
      <groupId>org.eoc</groupId>
      <artifactId>org.eoc.lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
    </dependency>
  </dependencies>
</project>
