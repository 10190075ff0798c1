@echo off
rem Runs orifmt from the unpacked archive.
setlocal DisableDelayedExpansion

set "ORIFMT_JAVA="
if defined JAVA_HOME goto fromJavaHome
for %%j in (java.exe) do set "ORIFMT_JAVA=%%~$PATH:j"
if defined ORIFMT_JAVA goto checkVersion
>&2 echo orifmt: Java 17 or later is needed, but none was found. Install it, or set JAVA_HOME
exit /b 2

:fromJavaHome
set "ORIFMT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ORIFMT_JAVA%" goto checkVersion
>&2 echo orifmt: Java 17 or later is needed, but JAVA_HOME has no bin\java.exe
exit /b 2

:checkVersion
rem -fullversion starts no JVM. It prints: openjdk full version "17.0.15+6"
set "ORIFMT_JAVA_VERSION=17"
for /f "tokens=3,4" %%a in ('call "%ORIFMT_JAVA%" -fullversion 2^>^&1') do call :readVersion "%%~a" "%%~b"
if %ORIFMT_JAVA_VERSION% geq 17 goto run
>&2 echo orifmt: Java 17 or later is needed, but "%ORIFMT_JAVA%" is older. Install a newer one, or set JAVA_HOME
exit /b 2

:readVersion
rem This is a subroutine because Wine's cmd cannot parse an "if" block inside a "for".
if not "%~1"=="version" goto :eof
for /f "delims=.+-" %%v in ("%~2") do set "ORIFMT_JAVA_VERSION=%%v"
goto :eof

:run
rem Git runs hooks in its own sh, so install-hook is given the sh launcher.
set "ORIFMT_LAUNCHER=%~dp0orifmt"
"%ORIFMT_JAVA%" "@%~dp0..\lib\jvm.options" -cp "%~dp0..\lib\orifmt.jar" dev.orifmt.cli.Main %*
exit /b %ERRORLEVEL%
