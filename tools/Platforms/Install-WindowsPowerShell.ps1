<#
.SYNOPSIS
Fetches Windows' PowerShell and its runtime into Wine's drive C:, and returns the environment in which C:\pwsh\pwsh.exe runs.
#>
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[string] $project = Join-Path $PSScriptRoot 'WindowsPowerShell'
[string] $packages = Join-Path $PSScriptRoot '../../artifacts/tools'
[string] $drive = Join-Path $env:WINEPREFIX 'drive_c'

dotnet restore $project --verbosity quiet | Write-Host
[hashtable] $versions = @{}
(dotnet msbuild $project -getItem:PackageDownload | ConvertFrom-Json).Items.PackageDownload.ForEach({ $versions[$_.Identity] = $_.Version.Trim('[]') })

function Copy-FromPackage([string] $Package, [string[]] $From, [string] $To) {
    [string] $target = [IO.Directory]::CreateDirectory((Join-Path $drive $To)).FullName
    $From | ForEach-Object { Get-ChildItem -LiteralPath (Join-Path $packages $Package.ToLowerInvariant() $versions[$Package] $_) } |
        Copy-Item -Destination $target -Recurse
}

foreach ($framework in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
    [string] $package = "$framework.Runtime.win-x64"
    Copy-FromPackage $package 'runtimes/win-x64/lib/net10.0', 'runtimes/win-x64/native' "dotnet/shared/$framework/$($versions[$package])"
}

# pwsh.exe finds the frameworks through this library, which it looks for in a folder of its own.
[string] $runtime = $versions['Microsoft.NETCore.App.Runtime.win-x64']
[string] $resolver = [IO.Directory]::CreateDirectory("$drive/dotnet/host/fxr/$runtime").FullName
Move-Item -LiteralPath "$drive/dotnet/shared/Microsoft.NETCore.App/$runtime/hostfxr.dll" -Destination $resolver

[string] $icu = 'Microsoft.ICU.ICU4C.Runtime.win-x64'
Copy-FromPackage 'PowerShell' 'tools/net10.0/any/win' 'pwsh'
Copy-FromPackage $icu 'runtimes/win-x64/native' 'pwsh'

'DOTNET_ROOT=C:\dotnet', 'DOTNET_ROOT_X64=C:\dotnet', "DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU=$($versions[$icu])"
'POWERSHELL_TELEMETRY_OPTOUT=1', 'POWERSHELL_UPDATECHECK=Off', 'LANG=C.UTF-8'

# Wine crashes on the runtime's protection of compiled code, and would pass on the folders of Linux's modules.
'DOTNET_EnableWriteXorExecute=0', 'PSModulePath='
