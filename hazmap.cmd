@echo off
rem Runs hazmap. In a checkout it builds the jar if that is missing; after a change, delete the jar.
rem JAVA_HOME picks the Java, and HAZMAP_OPTS adds options for it, such as -Xmx4g.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "JAR=%~dp0hazmap.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\hazmap.jar"
if exist "%JAR%" goto run
echo Building hazmap... 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 2

:run
set "OPTIONS=-Dfile.encoding=UTF-8 -Djava.awt.headless=true"
if not defined JAVA_TOOL_OPTIONS set "OPTIONS=%OPTIONS% -XX:MaxRAMPercentage=60"
"%JAVA%" %OPTIONS% %HAZMAP_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
