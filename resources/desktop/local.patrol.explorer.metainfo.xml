<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.patrol.explorer</id>
  <name>Patrol Explorer</name>
  <summary>Explore schedules for robots that patrol a line or a map</summary>
  <summary xml:lang="de">Pläne für Roboter erkunden, die auf einer Linie oder Karte patrouillieren</summary>
  <summary xml:lang="sv">Utforska scheman för robotar som patrullerar en linje eller karta</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Two robots patrol stations on a line, and no station may wait longer than its own limit. Patrol Explorer
      says at once whether a schedule exists, shows the robots at work, and argues step by step when there is none.
    </p>
    <ul>
      <li>Edit the waiting times, and watch the line, the position graph and the timeline follow</li>
      <li>Plan timetables for real distances and up to four robots, on a line, a ring or any map</li>
      <li>Open maps from spreadsheets or GraphML, and find the slowest speed and the fewest robots</li>
      <li>Search for all critical instances, and verify the list</li>
      <li>Teach with a guided tour, puzzles, a step-by-step solver, slides and worksheets</li>
      <li>Export figures at their printed size, as SVG, PDF, PNG, TikZ and animated GIF</li>
    </ul>
  </description>
  <launchable type="desktop-id">patrol-explorer.desktop</launchable>
  <provides>
    <binary>patrol</binary>
    <binary>patrol-explorer</binary>
    <mediatype>application/x-patrol</mediatype>
    <mediatype>application/graphml+xml</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
