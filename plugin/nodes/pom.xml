<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.smallarea</groupId>
    <artifactId>smallarea-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.smallarea.nodes</artifactId>
  <name>Small Area Estimation: Nodes</name>

  <properties>
    <echarts.version>6.0.0</echarts.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>org.smallarea.math</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>3.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.smallarea</groupId>
      <artifactId>smallarea-test-support</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>echarts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <markersDirectory>${project.build.directory}/${classes.prefix}unpacked</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.mvnpm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                  <includes>**/dist/echarts.min.js</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/smallarea/nodes/view</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper />
                  </fileMappers>
                </artifactItem>
                <!-- ECharts holds code under BSD licences, whose text must travel with it. -->
                <artifactItem>
                  <groupId>org.mvnpm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                  <includes>**/LICENSE-d3</includes>
                  <outputDirectory>${project.build.outputDirectory}/META-INF/licenses/d3</outputDirectory>
                  <overWrite>true</overWrite>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper />
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.mvnpm</groupId>
                  <artifactId>zrender</artifactId>
                  <version>${echarts.version}</version>
                  <includes>**/${echarts.version}/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}/META-INF/licenses/zrender</outputDirectory>
                  <overWrite>true</overWrite>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper />
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
