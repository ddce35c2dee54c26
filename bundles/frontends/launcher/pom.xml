<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pbls</groupId>
    <artifactId>pbls</artifactId>
    <version>1.0.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pbls-launcher</artifactId>
  <name>pbls launcher</name>

  <dependencies>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
