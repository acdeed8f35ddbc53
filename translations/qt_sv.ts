<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Those of Qt's own texts that the programs show, and that Qt 6.4 has no Swedish for. Machine-translated. -->
<TS version="2.1" language="sv">
<context>
    <name>QPlatformTheme</name>
    <message><source>OK</source><translation>OK</translation></message>
    <message><source>&amp;No</source><translation>&amp;Nej</translation></message>
    <message><source>&amp;Yes</source><translation>&amp;Ja</translation></message>
    <message><source>Open</source><translation>Öppna</translation></message>
    <message><source>Save</source><translation>Spara</translation></message>
    <message><source>Close</source><translation>Stäng</translation></message>
    <message><source>Cancel</source><translation>Avbryt</translation></message>
    <message><source>Discard</source><translation>Spara inte</translation></message>
</context>
<context>
    <name>QGnomeTheme</name>
    <message><source>&amp;OK</source><translation>&amp;OK</translation></message>
    <message><source>&amp;Save</source><translation>&amp;Spara</translation></message>
    <message><source>&amp;Close</source><translation>S&amp;täng</translation></message>
    <message><source>Close without Saving</source><translation>Stäng utan att spara</translation></message>
    <message><source>&amp;Cancel</source><translation>&amp;Avbryt</translation></message>
</context>
<context>
    <name>QFileDialog</name>
    <message><source>Look in:</source><translation>Leta i:</translation></message>
    <message><source>Show </source><translation>Visa </translation></message>
    <message><source>&amp;New Folder</source><translation>&amp;Ny mapp</translation></message>
    <message><source>Remove</source><translation>Ta bort</translation></message>
    <message><source>Delete</source><translation>Ta bort</translation></message>
    <message><source>Are you sure you want to delete '%1'?</source><translation>Vill du ta bort ”%1”?</translation></message>
    <message><source>Recent Places</source><translation>Senaste platser</translation></message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message><source>Computer</source><translation>Dator</translation></message>
</context>
<context>
    <name>QAbstractFileIconProvider</name>
    <message><source>File</source><translation>Fil</translation></message>
    <message><source>Folder</source><translation>Mapp</translation></message>
    <message><source>Drive</source><translation>Enhet</translation></message>
    <message><source>Unknown</source><translation>Okänd</translation></message>
</context>
<context>
    <name>QAbstractSpinBox</name>
    <message><source>&amp;Select All</source><translation>&amp;Markera allt</translation></message>
</context>
<context>
    <name>QShortcut</name>
    <message><source>Space</source><translation>Blanksteg</translation></message>
    <message><source>Shift</source><translation>Skift</translation></message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message><source>Cu&amp;t</source><translation>Klipp &amp;ut</translation></message>
    <message><source>&amp;Copy</source><translation>&amp;Kopiera</translation></message>
    <message><source>&amp;Redo</source><translation>&amp;Gör om</translation></message>
    <message><source>&amp;Undo</source><translation>&amp;Ångra</translation></message>
    <message><source>&amp;Paste</source><translation>Klistra &amp;in</translation></message>
    <message><source>Delete</source><translation>Ta bort</translation></message>
    <message><source>Select All</source><translation>Markera allt</translation></message>
</context>
<context>
    <name>QCommandLineParser</name>
    <message><source>Unknown options: %1.</source><translation>Okända flaggor: %1.</translation></message>
    <message><source>Unknown option '%1'.</source><translation>Okänd flagga '%1'.</translation></message>
    <message><source>[options]</source><translation>[flaggor]</translation></message>
    <message><source>Options:</source><translation>Flaggor:</translation></message>
    <message><source>Displays help including Qt specific options.</source><translation>Visa hjälpen, med Qts egna flaggor.</translation></message>
    <message><source>Usage: %1</source><translation>Användning: %1</translation></message>
    <message><source>Displays help on commandline options.</source><translation>Visa den här hjälpen.</translation></message>
    <message><source>Unexpected value after '%1'.</source><translation>Oväntat värde efter '%1'.</translation></message>
    <message><source>Displays version information.</source><translation>Visa versionen.</translation></message>
    <message><source>Arguments:</source><translation>Argument:</translation></message>
    <message><source>Missing value after '%1'.</source><translation>Ett värde saknas efter '%1'.</translation></message>
</context>
</TS>
