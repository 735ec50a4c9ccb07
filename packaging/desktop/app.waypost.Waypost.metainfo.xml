<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.waypost.Waypost</id>
  <name>Waypost</name>
  <summary>Plan which postal sites to equip, and in what order</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Waypost reads tables of mail flows and finds the best network of sites for any size, budget, penalty or
      margin. Each answer is proven optimal, or comes with a bound on how far off it can be.
    </p>
    <ul>
      <li>Drag a slider and see the best network on a map</li>
      <li>Find the best build order, and what it gives up against the optimum</li>
      <li>Edit the tables, keep scenarios, and test how robust a plan is</li>
      <li>Export a PDF report, a workbook, CSV or GeoJSON</li>
    </ul>
  </description>
  <launchable type="desktop-id">waypost.desktop</launchable>
  <provides>
    <binary>waypost</binary>
    <binary>waypost-cli</binary>
    <mediatype>application/x-waypost-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
