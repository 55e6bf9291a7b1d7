@echo off
rem Opens the IDE or runs the command line. It uses no class archive.
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..") do set "root=%%~fF"
set "options=%root%\launcher\options"
set help=

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
call :is_recent_java && goto found
if defined JAVA_HOME goto no_java
for /d %%D in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk-*") do (
    set "java=%%~D\bin\java"
    call :is_recent_java && goto found
)
:no_java
>&2 echo mapwright: Java 17 or later is needed. Install one, or set JAVA_HOME to the folder of one:
>&2 echo     winget install EclipseAdoptium.Temurin.21.JRE
>&2 echo     https://adoptium.net
rem After a double click, the window would close before this could be read.
if "%~1"=="" pause
exit /b 2

:found
if "%~1"=="ide" goto ide
if not "%~1"=="" goto command_line
if exist "%root%\ide\" goto ide
set "help=--help"

:command_line
set "tuning=short"
if "%~1"=="run" set "tuning=long"
if "%~1"=="load" set "tuning=long"
"%java%" "@%options%\command.options" "@%options%\%tuning%.options" %MAPWRIGHT_JAVA_OPTS% -cp "%root%\lib\*" io.mapwright.cli.Main %* %help%
exit /b %ERRORLEVEL%

:ide
if exist "%root%\ide\" goto ide_defaults
>&2 echo mapwright: This is the runtime, which has no IDE. The IDE comes in an archive of its own.
exit /b 2

:ide_defaults
set "workspace=%USERPROFILE%\mapwright-workspace"
set files=
:next_argument
shift
if "%~1"=="" goto start_ide
if "%~1"=="--workspace" goto workspace
if not exist "%~1" goto ide_usage
set files=%files% --open "%~f1"
goto next_argument

:workspace
shift
if "%~1"=="" goto ide_usage
set "workspace=%~f1"
rem A backslash before the closing quote would hide the quote from Java.
if "%workspace:~-1%"=="\" set "workspace=%workspace%."
goto next_argument

:ide_usage
>&2 echo Usage: mapwright ide [FILE...] [--workspace DIR]
>&2 echo Opens the IDE on the given files, which must exist; at the first start, on the samples.
exit /b 2

:start_ide
for %%F in ("%root%\ide\plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~F"
"%java%" "@%options%\ide.options" %MAPWRIGHT_JAVA_OPTS% -jar "%equinox%" -data "%workspace%" %files%
exit /b %ERRORLEVEL%

rem Java 17 is the first to know this option.
:is_recent_java
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 <nul
exit /b %ERRORLEVEL%
