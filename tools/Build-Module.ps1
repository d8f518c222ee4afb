<#
.SYNOPSIS
Compiles the module into module/bin: portable assemblies, and a folder of precompiled ones for each runtime named.
The sample data go into module/samples.
#>
param(
    [string[]] $Runtime = @(),

    # Fails where a runtime cannot be precompiled for, which is otherwise a warning.
    [switch] $RequireAll
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[string] $root = Split-Path $PSScriptRoot
[string] $project = Join-Path $root 'src/CointegrationPS'
[string] $binaries = Join-Path $root 'module/bin'
[string] $replaced = Join-Path $root 'artifacts/replaced'
[string[]] $quietly = '--configuration', 'Release', '--verbosity', 'quiet', '--nologo', '--consoleLoggerParameters:NoSummary'

function Copy-Assembly([string] $From, [string] $To) {
    Get-ChildItem -LiteralPath $From -Filter '*.dll' | Copy-Item -Destination ([IO.Directory]::CreateDirectory($To).FullName)
}

dotnet build $project @quietly

# Windows cannot delete a DLL that a running PowerShell has loaded, but can move it. It goes once it is free.
foreach ($file in Get-ChildItem -LiteralPath $binaries -File -Recurse -ErrorAction Ignore) {
    $file.MoveTo((Join-Path ([IO.Directory]::CreateDirectory($replaced).FullName) ([guid]::NewGuid())))
}
Get-ChildItem -LiteralPath $replaced, $binaries -ErrorAction Ignore | Remove-Item -Recurse -ErrorAction Ignore
Copy-Assembly (Join-Path $project 'bin/Release/net10.0') $binaries

Get-ChildItem -LiteralPath (Join-Path $root 'examples/data') -Filter *.csv | Where-Object Name -NE 'published-rates.csv' |
    Copy-Item -Destination ([IO.Directory]::CreateDirectory((Join-Path $root 'module/samples')).FullName)

# The analyzers have just run, and would take most of the time again.
$PSNativeCommandUseErrorActionPreference = $false
foreach ($name in $Runtime) {
    [string] $folder = Join-Path $root 'artifacts/precompiled'
    [string[]] $log = dotnet publish $project @quietly --runtime $name --no-self-contained --property:PublishReadyToRun=true `
        --property:RunAnalyzers=false --artifacts-path $folder --output (Join-Path $folder $name)
    if ($LASTEXITCODE -ne 0) {
        if ($RequireAll) { throw "The module could not be precompiled for $name. Leave it out of -Runtime, or mend this: $log" }
        Write-Warning "The module could not be precompiled for $name, so its first call there will be slower. $log"
        continue
    }

    Copy-Assembly (Join-Path $folder $name) (Join-Path $binaries $name)

    # The loader must be portable, and Word's libraries are too large and too seldom used to be worth it.
    'CointegrationPS.Loader', 'DocumentFormat.OpenXml', 'DocumentFormat.OpenXml.Framework', 'System.IO.Packaging' |
        ForEach-Object { Remove-Item -LiteralPath (Join-Path $binaries "$name/$_.dll") }
}
$global:LASTEXITCODE = 0
