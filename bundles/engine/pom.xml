<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls-bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pbls-engine</artifactId>
  <name>pbls engine</name>

  <dependencies>
    <dependency>
      <groupId>org.pbls</groupId>
      <artifactId>pbls-searchkit</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.metatype</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.pbls</groupId>
      <artifactId>pbls-testkit</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
