@echo off
rem Starts Telegraph Workbench. TELEGRAPH_OPTS holds further JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\config\jvm.options" "-Dtelegraph.home=%~dp0.." ^
  %TELEGRAPH_OPTS% -jar "%~dp0..\lib\telegraph-launcher.jar" %*
exit /b %ERRORLEVEL%
