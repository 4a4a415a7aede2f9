<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.smallarea.feature" version="${project.version}"
    label="Small Area Estimation for KNIME" provider-name="Small Area Estimation for KNIME">

  <description>Nodes that turn a thin survey into estimates, with errors, for every county, district or group.</description>

  <copyright>Copyright 2026 The Small Area Estimation for KNIME authors</copyright>

  <license url="LICENSE">Licensed under the Apache License, Version 2.0 (https://www.apache.org/licenses/LICENSE-2.0). The software comes without warranties or conditions of any kind. The files LICENSE and NOTICE in the feature hold the full terms and name the included libraries.</license>

  <!-- Commons Math is on the site but not pinned here, so that the copy in KNIME can serve. -->
  <plugin id="org.smallarea.math" version="${project.version}" unpack="false"/>
  <plugin id="org.smallarea.nodes" version="${project.version}" unpack="false"/>
  <plugin id="org.smallarea.knime" version="${project.version}" unpack="false"/>
</feature>
