<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-waypost-study">
    <comment>Waypost study</comment>
    <sub-class-of type="application/zip"/>
    <icon name="waypost"/>
    <glob pattern="*.waypost"/>
  </mime-type>
</mime-info>
