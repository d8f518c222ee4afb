BeforeAll {
    . $PSScriptRoot/Common.ps1
    $series = New-SlmSeries 200 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1
    $fit = $series | Get-RegressionFit
    $study = @{ Length = 50; Replications = 2; Seed = 1 }

    function New-Folder { (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName }

    # As another program would: with this access for itself, and allowing others that.
    function Use-OpenFile([string] $File, [IO.FileAccess] $Access, [IO.FileShare] $Allowing, [scriptblock] $While) {
        $handle = [IO.File]::Open($File, 'Open', $Access, $Allowing)
        try { & $While } finally { $handle.Dispose() }
    }
}

Describe 'A file that is replaced on Windows' -Skip:(-not $IsWindows) {
    BeforeAll {
        # As a virus scanner would, it opens the new content as soon as that is written, and returns the open file.
        function Start-Scanner([string] $Folder, [IO.FileStream] $ThenDelete) {
            $ready = [Threading.ManualResetEventSlim]::new()
            Start-ThreadJob -ArgumentList $Folder, $ready, $ThenDelete {
                param($folder, $ready, $thenDelete)
                $ready.Set()
                $deadline = [datetime]::UtcNow.AddMinutes(1)
                while (-not $opened -and [datetime]::UtcNow -lt $deadline) {
                    $opened = try { [IO.File]::OpenRead([IO.Directory]::GetFiles($folder, '*.tmp').Where({ $_ -match '[0-9a-f]{32}\.tmp$' })[0]) } catch { [Threading.Thread]::Sleep(5) }
                }
                while ($thenDelete -and [IO.File]::Exists($thenDelete.Name) -and [datetime]::UtcNow -lt $deadline) {
                    $thenDelete.Dispose()
                    Remove-Item -LiteralPath $thenDelete.Name -ErrorAction Ignore
                }
                $opened
            }
            $ready.Wait()
        }
    }

    BeforeEach {
        $folder = New-Folder
        Set-Content ($plot = Join-Path $folder 'plot.svg') 'old'
    }

    It 'keeps its permissions' {
        Skip-UnderWine "Wine's ReplaceFile does not carry permissions over"
        $access = [Security.AccessControl.FileSecurity]::new()
        $access.SetAccessRuleProtection($true, $false)
        $access.AddAccessRule([Security.AccessControl.FileSystemAccessRule]::new([Security.Principal.WindowsIdentity]::GetCurrent().User, 'FullControl', 'Allow'))
        [IO.FileSystemAclExtensions]::SetAccessControl([IO.FileInfo] $plot, $access)
        $fit | Export-CointegrationPlot $plot -Force
        $plot | Should -FileContentMatch '<svg'
        (Get-Acl $plot).Access.IdentityReference.Value | Should -Be ([Security.Principal.WindowsIdentity]::GetCurrent().Name)
    }

    It 'need not wait for a reader that allows it, as the module''s own do' {
        Use-OpenFile $plot Read 'ReadWrite, Delete' { $fit | Export-CointegrationPlot $plot -Force }
        $plot | Should -FileContentMatch '<svg'
    }

    It 'gives the first error if the temporary file cannot be deleted either' {
        $scanner = Start-Scanner $folder
        try {
            Use-OpenFile $plot Read Read { Assert-Refused FileAccess { $fit | Export-CointegrationPlot $plot -Force } "Cannot write '$plot'" }
        }
        finally {
            ($scanner | Receive-Job -Wait -AutoRemoveJob).Dispose()
        }
    }

    # File.Replace can fail after it has removed the old file.
    It 'says where the new content is if the old has gone' {
        $scanner = Start-Scanner $folder -ThenDelete ([IO.File]::OpenRead($plot))
        $failure = try { $fit | Export-CointegrationPlot $plot -Force } catch { $_ }
        ($kept = $scanner | Receive-Job -Wait -AutoRemoveJob).Dispose()
        "$failure" | Should -BeLike "*new content is in '$($kept.Name)'*"
        $kept.Name | Should -FileContentMatch '<svg'
    }
}
