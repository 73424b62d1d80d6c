@echo off
rem Runs Stagewise. It honours JAVA_HOME and JAVA_OPTS.
setlocal

set "LIB_FOLDER=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem The line reads: openjdk version "17.0.15" 2025-04-15. Java 8 calls itself 1.8.
set "VERSION="
for /f "tokens=2,3" %%a in ('call "%JAVA%" -version 2^>^&1') do if "%%a"=="version" set "VERSION=%%~b"
if not defined VERSION goto missing
for /f "delims=.-+" %%m in ("%VERSION%") do if %%m LSS 17 goto old

"%JAVA%" "@%LIB_FOLDER%\jvm.options" %JAVA_OPTS% -jar "%LIB_FOLDER%\stagewise-cli.jar" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo stagewise: Java 17 or newer is needed, but none was found.
goto advice

:old
>&2 echo stagewise: Java 17 or newer is needed, but "%JAVA%" is version %VERSION%.

:advice
>&2 echo Install a JDK, then put it on the PATH or set JAVA_HOME to its folder.
exit /b 2
