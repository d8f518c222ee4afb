<#
.SYNOPSIS
The program and first arguments that start another PowerShell like this one.

.DESCRIPTION
The pwsh in the .NET tool package runs only on x64 Linux and Windows. The dotnet host that runs the tool works everywhere.
#>
[string] $program = [Environment]::ProcessPath
$program
if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
'-NoProfile', '-NonInteractive'
