<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-patrol">
    <comment>Patrol Explorer document</comment>
    <comment xml:lang="de">Patrol-Explorer-Dokument</comment>
    <comment xml:lang="sv">Patrol Explorer-dokument</comment>
    <sub-class-of type="application/json"/>
    <icon name="patrol-explorer"/>
    <glob pattern="*.patrol"/>
  </mime-type>
  <mime-type type="application/graphml+xml">
    <comment>GraphML graph</comment>
    <comment xml:lang="de">GraphML-Graph</comment>
    <comment xml:lang="sv">GraphML-graf</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.graphml"/>
  </mime-type>
</mime-info>
