<#
.SYNOPSIS
Runs the cmdlets' tests in Windows' PowerShell under Wine, with the module precompiled for Windows.
#>
param(
    # Files of tests/Cmdlets, each without its .Tests.ps1. By default all of them run.
    [string[]] $TestFile = @()
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[string] $tools = Split-Path $PSScriptRoot
[string] $root = Split-Path $tools

# Paths are relative to the root, so that they mean the same to Linux and to Windows.
[string] $report = 'artifacts/platforms/Pester-win-x64.json'
[string[]] $files = $TestFile.ForEach({ "tests/Cmdlets/$_.Tests.ps1" })

function Assert-FilesExist {
    [string[]] $absent = $files.Where({ -not (Test-Path -LiteralPath (Join-Path $root $_)) })
    if ($absent) { throw "There is no file $($absent -join ' or ')." }
}

function Build-ForWindows {
    [string] $binaries = Join-Path $root 'module/bin'
    [string[]] $others = Get-ChildItem -LiteralPath $binaries -Directory -Name -Exclude win-x64

    # Without the precompiled assemblies the tests would pass on the portable ones.
    & "$tools/Build-Module.ps1" -Runtime (@('win-x64') + $others).Where({ $_ }) -RequireAll
}

# Without a terminal pwsh.exe does nothing and exits with 0, so `script` lends it one. The pipe keeps its output plain.
function Invoke-OnTerminal([string[]] $Command) {
    [string] $quoted = $Command.ForEach({ "'$($_.Replace("'", "'\''"))'" }) -join ' '
    $PSNativeCommandUseErrorActionPreference = $false
    $null | env --chdir $root SHELL=/bin/bash script --quiet --return --command "set -o pipefail; stty cols 120 rows 50; $quoted 2>&1 | cat" /dev/null
}

Assert-FilesExist
Build-ForWindows
dotnet restore "$tools/Pester" --verbosity quiet
$null = [IO.Directory]::CreateDirectory((Split-Path "$root/$report"))
[IO.File]::Delete("$root/$report")
& "$PSScriptRoot/Use-Wine.ps1" {
    [string[]] $environment = & "$PSScriptRoot/Install-WindowsPowerShell.ps1"
    [string[]] $pester = 'C:\pwsh\pwsh.exe', '-NoProfile', '-NonInteractive', '-File', 'tools/Invoke-Pester.ps1', '-Report', $report
    Invoke-OnTerminal (@('env') + $environment + 'wine' + $pester + $files)
    & "$PSScriptRoot/Assert-Passed.ps1" -Report "$root/$report" -ExitCode $LASTEXITCODE -ReadCounts { param([string] $Text) $Text | ConvertFrom-Json }
}
