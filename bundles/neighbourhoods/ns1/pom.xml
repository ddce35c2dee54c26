<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pbls-ns1</artifactId>
  <name>pbls NS1: swap two events</name>

  <dependencies>
    <dependency>
      <groupId>org.pbls</groupId>
      <artifactId>pbls-testkit</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
