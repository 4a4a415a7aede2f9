@echo off
rem Runs the jars in lib\ beside this script, on Java 17 or later. JAVA_OPTS goes to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=70 %JAVA_OPTS% -cp "%~dp0lib\*" org.smallarea.cli.Main %*
exit /b %ERRORLEVEL%
