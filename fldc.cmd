@echo off
rem Builds what is missing or stale, then runs FLDC. JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion
rem Otherwise cmd would take java or mvn from the current folder, which may be a downloaded case.
set NoDefaultCurrentDirectoryInExePath=1
set "FLDC_ROOT=%~dp0"
set "FLDC_JAR=%FLDC_ROOT%org.facts.cli\target\fldc.jar"
set "FLDC_WORKBENCH=%FLDC_ROOT%org.facts.product\target\workbench"
set "FLDC_JAVA=java"
if defined JAVA_HOME set "FLDC_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%FLDC_JAVA%" goto found
where java >nul 2>nul && if not defined JAVA_HOME goto found
echo fldc: error: cannot find Java. Install a JDK, version 17 or later, and put it on the PATH or in JAVA_HOME. 1>&2
exit /b 4

:found
if "%~1"=="study" call :wants_spark %* && goto spark
set "FLDC_FILE=%FLDC_JAR%"
call :build org.facts.cli "solver matpower psse powsybl report dsl runner dsl.ide cli" <nul 1>&2 || exit /b 4
if not "%~1"=="ide" goto run
set "FLDC_FILE=%FLDC_WORKBENCH%\fldc-ide.jar"
call :build org.facts.product "solver matpower psse powsybl report dsl runner dsl.ide dsl.ui product" <nul 1>&2 || exit /b 4
goto run

:spark
set "FLDC_JAR=%FLDC_ROOT%org.facts.cluster\target\spark\driver.jar"
set "FLDC_FILE=%FLDC_JAR%"
call :build org.facts.cluster "solver matpower psse powsybl report dsl runner dsl.ide cli cluster" <nul 1>&2 || exit /b 4

:run
"%FLDC_JAVA%" -Xlog:disable -XX:+UseSerialGC -Xmn64m -XX:MaxRAMPercentage=75 "-Dfldc.workbench=%FLDC_WORKBENCH%" %JAVA_OPTS% -jar "%FLDC_JAR%" %*
exit /b %ERRORLEVEL%

rem Succeeds if the arguments ask for a cluster. cmd splits --cluster=URL at the equals sign.
:wants_spark
if "%~1"=="" exit /b 1
if "%~1"=="--cluster" exit /b 0
shift
goto wants_spark

rem Builds the module named first, unless FLDC_FILE is newer than the sources of the modules named second.
rem The mutex makes a second fldc wait for the first one's build.
:build
powershell -NoProfile -NonInteractive -Command ^
  "Set-Location -LiteralPath $env:FLDC_ROOT;" ^
  "$lock = New-Object Threading.Mutex($false, 'fldc-build'); try { [void]$lock.WaitOne() } catch [Threading.AbandonedMutexException] {};" ^
  "$sources = @(Get-Item pom.xml) + @('%~2'.Split(' ') | ForEach-Object { Get-ChildItem ('org.facts.' + $_) -File -ErrorAction Ignore; Get-ChildItem ('org.facts.' + $_ + '\src\main') -Recurse -ErrorAction Ignore });" ^
  "$made = [IO.File]::GetLastWriteTimeUtc($env:FLDC_FILE);" ^
  "if (-not ($sources | Where-Object { $_.LastWriteTimeUtc -gt $made })) { exit 0 };" ^
  "if (-not (Get-Command mvn -ErrorAction Ignore)) { 'fldc: error: cannot build without Maven. Install it, and put mvn on the PATH.'; exit 4 };" ^
  "'fldc: building %~1; this takes a while, and happens only after a change';" ^
  "mvn --quiet --batch-mode '-P-lint,cluster' '-Dmaven.test.skip=true' -pl '%~1' -am package; exit $LASTEXITCODE"
exit /b %ERRORLEVEL%
