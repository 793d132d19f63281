@echo off
rem Runs FLDC. JAVA_HOME chooses Java, and JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion
rem Without this, a java.exe in the current folder would come before the one on the PATH.
set NoDefaultCurrentDirectoryInExePath=1
set "FLDC_JAVA=java"
if defined JAVA_HOME set "FLDC_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%FLDC_JAVA%" goto run) else (where java >nul 2>nul && goto run)
echo fldc: error: cannot find Java. Install Java, version 17 or later, and put it on the PATH or in JAVA_HOME. 1>&2
exit /b 4

:run
set "FLDC_JAR=%~dp0..\lib\fldc.jar"
set "FLDC_DRIVER=%~dp0..\lib\spark\driver.jar"
if "%~1"=="study" if exist "%FLDC_DRIVER%" call :wants_spark %* && set "FLDC_JAR=%FLDC_DRIVER%"
"%FLDC_JAVA%" -Xlog:disable -XX:+UseSerialGC -Xmn64m -XX:MaxRAMPercentage=75 "-Dfldc.workbench=%~dp0..\..\fldc-ide" %JAVA_OPTS% -jar "%FLDC_JAR%" %*
exit /b %ERRORLEVEL%

rem Succeeds if the arguments ask for a cluster. cmd splits --cluster=URL at the equals sign.
:wants_spark
if "%~1"=="" exit /b 1
if "%~1"=="--cluster" exit /b 0
shift
goto wants_spark
