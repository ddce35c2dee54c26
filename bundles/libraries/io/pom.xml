<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pbls-io</artifactId>
  <name>pbls input and output: options, files, JSON and text</name>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
