@echo off
rem Starts Telegraph Workbench. TELEGRAPH_OPTS holds further JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:+UseSerialGC -XX:MaxRAMPercentage=50 ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  -Djava.awt.headless=true -Dfile.encoding=UTF-8 ^
  -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 "-Dtelegraph.home=%~dp0.." ^
  %TELEGRAPH_OPTS% -jar "%~dp0..\lib\telegraph-launcher.jar" %*
exit /b %ERRORLEVEL%
