<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pbls-slf4j</artifactId>
  <name>SLF4J for the libraries of the pbls server</name>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <version>2.0.20</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
