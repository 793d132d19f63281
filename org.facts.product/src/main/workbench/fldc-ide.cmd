@echo off
rem Starts the FLDC workbench: fldc-ide [--workspace FOLDER] [FILE or FOLDER]
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -jar "%~dp0fldc-ide.jar" %*
