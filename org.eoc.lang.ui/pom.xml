<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eoc</groupId>
    <artifactId>eoc-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.eoc.lang.ui</artifactId>
  <name>EOC Eclipse plug-in</name>

  <!-- Two versions of a signed Equinox jar cannot share a class path, so only the platform brings libraries. -->
  <dependencies>
    <dependency>
      <groupId>org.eoc</groupId>
      <artifactId>platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.eoc</groupId>
      <artifactId>org.eoc.lang</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eoc</groupId>
      <artifactId>org.eoc.lang.ide</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eoc</groupId>
      <artifactId>org.eoc.lang.render</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- Not linked: a launch runs its jar in a process of its own. -->
    <dependency>
      <groupId>org.eoc</groupId>
      <artifactId>org.eoc.lang.cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- Guava's classes carry these, and the lint wants to see them. -->
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_annotations</artifactId>
      <version>${errorprone.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../docs</directory>
        <targetPath>docs</targetPath>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>**/*.eoc</include>
        </includes>
      </resource>
      <resource>
        <directory>../org.eoc.lang.cli/target</directory>
        <targetPath>runner</targetPath>
        <includes>
          <include>eoc.jar</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
