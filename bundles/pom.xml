<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pbls-bundles</artifactId>
  <packaging>pom</packaging>
  <name>pbls bundles</name>
  <description>The parent of every bundle that builds on the API</description>

  <modules>
    <module>model</module>
    <module>api</module>
    <module>support</module>
    <module>testkit</module>
    <module>engine</module>
    <module>construction/three-phase</module>
    <module>neighbourhoods/ns1</module>
    <module>neighbourhoods/ns2</module>
    <module>neighbourhoods/ns3</module>
    <module>neighbourhoods/ns4</module>
    <module>neighbourhoods/ns5</module>
    <module>neighbourhoods/ns6</module>
    <module>neighbourhoods/ns7</module>
    <module>neighbourhoods/ns8</module>
    <module>searches/mpca</module>
    <module>searches/arda</module>
    <module>searches/mpca-arda</module>
    <module>controllers/pbls</module>
    <module>controllers/single</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.pbls</groupId>
      <artifactId>pbls-model</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.pbls</groupId>
      <artifactId>pbls-api</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <version>1.4.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
