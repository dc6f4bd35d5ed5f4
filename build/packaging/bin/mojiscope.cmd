@echo off
rem The command line, on the Node inside the installed app. Add this folder to the PATH.
setlocal
set ELECTRON_RUN_AS_NODE=1
rem The app is no console program, so its text reaches a console as UTF-8 bytes. chcp would eat redirected input.
set MOJISCOPE_PAGE=
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set MOJISCOPE_PAGE=%%p
if defined MOJISCOPE_PAGE chcp 65001 <nul >nul
"%~dp0..\..\Mojiscope.exe" "%~dp0..\app.asar\out\engine\cli.js" %*
set MOJISCOPE_STATUS=%errorlevel%
if defined MOJISCOPE_PAGE chcp %MOJISCOPE_PAGE% <nul >nul
exit /b %MOJISCOPE_STATUS%
