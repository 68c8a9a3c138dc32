<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-vertice-study">
    <comment>Vértice study</comment>
    <comment xml:lang="pt_BR">Estudo do Vértice</comment>
    <sub-class-of type="application/json"/>
    <icon name="vertice"/>
    <glob pattern="*.vertice"/>
    <magic priority="60"><match type="string" offset="0:40" value="vertice-study"/></magic>
  </mime-type>
</mime-info>
