<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pbls-testkit</artifactId>
  <name>pbls test kit</name>

  <dependencies>
    <dependency>
      <groupId>org.pbls</groupId>
      <artifactId>pbls-searchkit</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
